import { refusals } from '../../refusal.ts'

export const refuse = refusals({
  'bank-currency': 'That kind of bank code is not made for this shop’s currency.',
  'bank-not-offered': 'This sale cannot be paid by bank code now. Go back to the cart and charge it again.',
  'bank-changed': 'That has already been dealt with, or has changed. Look at the list again.',
  'bank-money-came': 'A statement shows that this payment arrived, so the refund is still owed.',
  'bank-refund-first': 'A refund on this sale is still open. Deal with that first.',
  'statement-too-large': 'The statement is larger than {limit} MB. Export a shorter period.',
  'statement-damaged': 'The statement is damaged or cut short ({reason}). Download it again.',
  'statement-doctype':
    'The file has a document type declaration, which no bank statement has. Download it from the bank again.',
  'statement-not-camt': 'The file is not a CAMT.053 statement. Ask the bank for CAMT.053 or CSV.',
  'statement-entry': 'Entry {entry} of the statement has no readable {missing}. Download it again.',
  'statement-columns':
    'No column for the {missing} was found among: {header}. Export the statement with its headings, or as CAMT.053.',
  'statement-cell':
    'Row {row}: “{value}” cannot be read as {expected}. Correct it, or export the statement again.',
  'statement-row':
    'Row {row} has more cells than there are headings. Put quotation marks around any cell that holds the separator.',
  'statement-dates':
    'Row {row}: the date “{value}” could have the day or the month first. Say which with --dates dmy or --dates mdy.',
  'statement-decimal':
    'Row {row}: the amount “{value}” could be read in two ways. Name the decimal mark with --decimal dot or --decimal comma.',
})
