import type { Catalog } from '@rolltop/validation/internal';

const en = {
  'csv.binary': 'This is not a text file. If it is a workbook, save it as CSV first.',
  'csv.badEncoding': 'Line {line} is not valid {encoding}. Choose the encoding that the file was saved in.',
  'csv.unclosedQuote': 'The quote that opens on line {line} is never closed.',
  'csv.strayQuote': {
    one: 'A field on line {line} has text after its closing quote. The quote was kept as part of the text.',
    other: '{count} fields, from line {line} on, have text after a closing quote. Those quotes were kept as text.',
  },
  'csv.tooManyBytes': 'The file has more than {limit} bytes. Split it into smaller files.',
  'csv.tooManyCells': 'The file has more than {limit} cells, counting empty ones. Split it into smaller files.',
  'csv.tooManyRows': 'The file has more than {limit} rows. Split it into smaller files.',
  'csv.tooManyColumns': 'Line {line} has more than {limit} columns. Check the delimiter.',
  'csv.empty': 'The file is empty.',
  'csv.encoding': 'The file does not say what its encoding is, and was read as {encoding}.',
  'csv.strayBytes': {
    one: 'A byte on line {line} is not UTF-8 like the rest, and was read as {text}.',
    other: '{count} bytes, from line {line} on, are not UTF-8 like the rest, and were read as Windows-1252.',
  },
  'csv.delimiter': 'The columns were taken to be parted by {delimiter}.',
  'csv.oneColumn': 'The file was read as one column of numbers, though its commas could part columns.',
  'csv.splitAtCommas': 'The columns were taken to be parted by commas, though each line could be one number.',
  'csv.tab': 'tabs',
  'csv.spaces': 'Spaces around the fields were left out.',
  'csv.title': 'Line {line} was taken for a title and left out: {text}',
  'csv.header': 'Line {line} was taken for the header, though it looks like data.',
  'csv.noHeader': 'Line {line} looks like data, so the file was taken to have no header.',
  'csv.blankRows': {
    one: 'Line {line} is blank and was left out.',
    other: '{count} blank lines were left out, from line {line} on.',
  },
  'csv.ragged': {
    one: 'Line {line} does not have the {width} fields of the first row. All of its values were kept.',
    other: '{count} lines, from line {line} on, do not have the {width} fields of the first row. All values were kept.',
  },
  'csv.totals': 'Line {line} seems to hold totals. It was kept as a row, so the sum of a whole column includes it.',
  'csv.decimal': 'Numbers were read with "{mark}" before their decimals.',
  'csv.ambiguousNumber':
    'In {column}, {text} on line {line} can be read two ways. "{mark}" was taken to mark decimals.',
  'csv.dateOrder': 'The dates in {column} were read as {order}.',
  'csv.ambiguousDate': 'In {column}, {text} on line {line} can be read in more than one way. It was read as {order}.',
  'csv.shortYear': 'In {column}, {text} on line {line} has a year of two digits. It was read as {value}.',
  'csv.localYear':
    'In {column}, {text} on line {line} was read as a Gregorian date. If it is of the local calendar, it means {value}.',
  'csv.dmy': 'day, month, year',
  'csv.mdy': 'month, day, year',
  'csv.ymd': 'year, month, day',
  'csv.keptAsText': '{column} was kept as text, since {text} on line {line} would lose digits as a number.',
  'csv.withUnit': 'In {column}, values such as {text} on line {line} were kept as text, so as not to lose their units.',
  'csv.mixed': '{column} was left without a type, because of {text} on line {line}.',
  'csv.codes': '{column} was kept as text, since it may hold codes, such as {text} on line {line}.',
  'csv.notNumber': 'In {column}, {text} on line {line} is not a number like the others, and was kept as text.',
  'csv.misfit': {
    one: 'In {column}, {text} on line {line} does not fit the type, and was kept as text.',
    other: 'In {column}, {count} values do not fit the type and were kept as text, from {text} on line {line} on.',
  },
};

const es = {
  'csv.binary': 'No es un archivo de texto. Si es un libro, guárdelo antes como CSV.',
  'csv.badEncoding': 'La línea {line} no es {encoding} válido. Elija la codificación con la que se guardó el archivo.',
  'csv.unclosedQuote': 'Las comillas que se abren en la línea {line} no se cierran.',
  'csv.strayQuote': {
    one: 'Un campo de la línea {line} tiene texto tras las comillas de cierre. Se han conservado como texto.',
    other:
      '{count} campos, desde la línea {line}, tienen texto tras las comillas de cierre. Se han conservado como texto.',
  },
  'csv.tooManyBytes': 'El archivo tiene más de {limit} bytes. Divídalo en archivos más pequeños.',
  'csv.tooManyCells': 'El archivo tiene más de {limit} celdas, contando las vacías. Divídalo en archivos más pequeños.',
  'csv.tooManyRows': 'El archivo tiene más de {limit} filas. Divídalo en archivos más pequeños.',
  'csv.tooManyColumns': 'La línea {line} tiene más de {limit} columnas. Revise el separador.',
  'csv.empty': 'El archivo está vacío.',
  'csv.encoding': 'El archivo no indica su codificación y se ha leído como {encoding}.',
  'csv.strayBytes': {
    one: 'Un byte de la línea {line} no es UTF-8 como el resto y se ha leído como {text}.',
    other: '{count} bytes, desde la línea {line}, no son UTF-8 como el resto y se han leído como Windows-1252.',
  },
  'csv.delimiter': 'Se ha supuesto que las columnas se separan con {delimiter}.',
  'csv.oneColumn': 'El archivo se ha leído como una columna de números, aunque sus comas podrían separar columnas.',
  'csv.splitAtCommas': 'Se ha supuesto que las comas separan columnas, aunque cada línea podría ser un solo número.',
  'csv.tab': 'tabuladores',
  'csv.spaces': 'Se han omitido los espacios alrededor de los campos.',
  'csv.title': 'La línea {line} se ha tomado por un título y se ha omitido: {text}',
  'csv.header': 'La línea {line} se ha tomado por el encabezado, aunque parece contener datos.',
  'csv.noHeader': 'La línea {line} parece contener datos, así que se ha supuesto que no hay encabezado.',
  'csv.blankRows': {
    one: 'La línea {line} está en blanco y se ha omitido.',
    other: 'Se han omitido {count} líneas en blanco, a partir de la línea {line}.',
  },
  'csv.ragged': {
    one: 'La línea {line} no tiene los {width} campos de la primera fila. Se han conservado todos sus valores.',
    other: '{count} líneas, desde la {line}, no tienen los {width} campos de la primera fila. No se ha perdido nada.',
  },
  'csv.totals': 'La línea {line} parece contener totales. Se ha conservado, así que la suma de una columna la incluye.',
  'csv.decimal': 'Los números se han leído con «{mark}» ante los decimales.',
  'csv.ambiguousNumber': 'En {column}, {text} (línea {line}) admite dos lecturas. Se ha tomado «{mark}» como decimal.',
  'csv.dateOrder': 'Las fechas de {column} se han leído como {order}.',
  'csv.ambiguousDate': 'En {column}, {text} (línea {line}) admite varias lecturas. Se ha leído como {order}.',
  'csv.shortYear': 'En {column}, {text} (línea {line}) tiene un año de dos cifras. Se ha leído como {value}.',
  'csv.localYear':
    'En {column}, {text} (línea {line}) se ha leído como fecha gregoriana. Si es del calendario local, equivale a {value}.',
  'csv.dmy': 'día, mes, año',
  'csv.mdy': 'mes, día, año',
  'csv.ymd': 'año, mes, día',
  'csv.keptAsText': '{column} se ha conservado como texto, porque {text} (línea {line}) perdería cifras como número.',
  'csv.withUnit': 'En {column}, los valores como {text} (línea {line}) siguen siendo texto para no perder su unidad.',
  'csv.mixed': '{column} ha quedado sin tipo a causa de {text} (línea {line}).',
  'csv.codes': '{column} se ha conservado como texto, porque puede contener códigos, como {text} (línea {line}).',
  'csv.notNumber': 'En {column}, {text} (línea {line}) no es un número como los demás y se ha conservado como texto.',
  'csv.misfit': {
    one: 'En {column}, {text} (línea {line}) no es del tipo de la columna y se ha conservado como texto.',
    other: 'En {column}, {count} valores de otro tipo se han conservado como texto, desde {text} (línea {line}).',
  },
};

export type CsvMessage = keyof typeof en;

export const csvMessages: Catalog<CsvMessage> = { en, es };
