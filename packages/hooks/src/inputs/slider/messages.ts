export const sliderMessages = {
  en: { 'slider.low': 'Minimum', 'slider.high': 'Maximum', 'slider.both': 'Range', 'slider.range': '{low} – {high}' },
  es: { 'slider.low': 'Mínimo', 'slider.high': 'Máximo', 'slider.both': 'Intervalo', 'slider.range': '{low} – {high}' },
};
