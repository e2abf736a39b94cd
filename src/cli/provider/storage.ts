import { type Command, Option } from 'commander'
import { defaultFolder } from '../../host/paths.ts'
import type { Storage } from '../../server/database/database.ts'
import { dataOption } from '../options.ts'

export interface StorageFlags {
  data?: string
  database?: string
}

export function withStorageFlags(command: Command): Command {
  const database = new Option('--database <url>', 'a postgres:// database to use instead')
  return command
    .addOption(dataOption('server'))
    .addOption(database.env('COUNTERSIGN_DATABASE').conflicts('data'))
}

export function storageOf({ data, database }: StorageFlags): Storage {
  return database === undefined ? { folder: data ?? defaultFolder('server') } : { database }
}
