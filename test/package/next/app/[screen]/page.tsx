import { Office } from '../../office';

export default async function Page({ params }: { params: Promise<{ screen: string }> }) {
  return <Office screen={(await params).screen} />;
}
