import type { Catalog } from '@rolltop/validation/internal';

const en = {
  'converter.yes': 'Yes',
  'converter.no': 'No',
  'validation.numberFormat': '{label} must be a number, such as {example}.',
  'validation.integerFormat': '{label} must be a whole number, such as {example}.',
  'validation.numberPrecision': '{label} has too many digits to be kept exactly. Use at most 15.',
  'validation.dateFormat': '{label} must be a real date, such as {example}.',
  'validation.dateFormat.dmy': '{label} must be a date in the order day, month, year, such as {example}.',
  'validation.dateFormat.mdy': '{label} must be a date in the order month, day, year, such as {example}.',
  'validation.dateFormat.ymd': '{label} must be a date in the order year, month, day, such as {example}.',
  'validation.dateFormat.shortYear': '{label} must have a year of four digits, such as {example}.',
  'validation.booleanFormat': '{label} must be {yes} or {no}.',
  'validation.choice': '{label} must be one of the choices.',
};

const es = {
  'converter.yes': 'Sí',
  'converter.no': 'No',
  'validation.numberFormat': '{label} debe ser un número, como {example}.',
  'validation.integerFormat': '{label} debe ser un número entero, como {example}.',
  'validation.numberPrecision': '{label} tiene demasiados dígitos para guardarse con exactitud. Use 15 como máximo.',
  'validation.dateFormat': '{label} debe ser una fecha real, como {example}.',
  'validation.dateFormat.dmy': '{label} debe ser una fecha en el orden día, mes, año, como {example}.',
  'validation.dateFormat.mdy': '{label} debe ser una fecha en el orden mes, día, año, como {example}.',
  'validation.dateFormat.ymd': '{label} debe ser una fecha en el orden año, mes, día, como {example}.',
  'validation.dateFormat.shortYear': '{label} debe tener un año de cuatro cifras, como {example}.',
  'validation.booleanFormat': '{label} debe ser {yes} o {no}.',
  'validation.choice': '{label} debe ser una de las opciones.',
};

export const converterMessages: Catalog<keyof typeof en> = { en, es };
