export const galleryMessages = {
  en: { 'gallery.up': 'Previous row', 'gallery.down': 'Next row', 'gallery.more': '{label}: show all' },
  es: { 'gallery.up': 'Fila anterior', 'gallery.down': 'Fila siguiente', 'gallery.more': '{label}: mostrar todo' },
};
