import { Command, Option } from 'commander'
import type { Spelling } from '../till/reconcile/statement.ts'
import { dataOption, decimalOption, folderOf, type ShopOptions } from './options.ts'

export const reconcileCommand = new Command('reconcile')
  .description('match a bank statement to the sales that were paid by bank QR code')
  .argument('<file>', 'a CAMT.053 statement, a zip file of them, or a bank’s CSV or XLSX export')
  .option('--dry-run', 'list what would be matched, and change nothing')
  .addOption(new Option('--dates <order>', 'how to read a date such as 01/02/2026').choices(['dmy', 'mdy']))
  .addOption(decimalOption())
  .addOption(dataOption())
  .action(async (file: string, options: ShopOptions & Spelling & { dryRun?: boolean }) => {
    const { holdsShop, withShop } = await import('../till/folder.ts')
    const { listLines, listReading } = await import('../till/reconcile/listing.ts')
    const { matchStatements, rehearse } = await import('../till/reconcile/match.ts')
    const { readStatements } = await import('../till/reconcile/read.ts')

    const [folder, statements] = [folderOf(options), await readStatements(file, options)]
    const print = (lines: string[]): void => console.log(lines.join('\n') || 'The statement has no credits.')
    if (options.dryRun && !holdsShop(folder)) {
      print(listLines(statements.flat()))
      console.error('There is no shop in the data folder, so nothing could be matched.')
      return
    }

    const work = options.dryRun ? rehearse : matchStatements
    const reading = await withShop(folder, (till) => till.transact((desk) => work(desk, statements)))
    print(listReading(reading))
    console.error(`New credits: ${reading.fresh}. Newly matched: ${reading.matched}.`)
    if (reading.review.suggestions.length > 0)
      console.error('A suggestion rests on the amount alone. Accept it on the till’s Bank screen.')
    if (options.dryRun) console.error('This was a dry run: nothing was changed.')
  })
