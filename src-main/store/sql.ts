import type Database from 'better-sqlite3'
import { StorageError } from './problems'

type Value = string | number | null

/** What a query file needs of the database. Values are always bound, and each statement is prepared once. */
export interface Sql {
  get<Row>(source: string, ...values: Value[]): Row | undefined
  all<Row>(source: string, ...values: Value[]): Row[]
  /** `id` is that of the row last inserted. */
  run(source: string, ...values: Value[]): { changes: number; id: number }
  /** Sees one moment of the data, whatever another host writes meanwhile. */
  read<Result>(work: () => Result): Result
  /** All or nothing, and on the disk when it returns. It may be nested; `work` must not be asynchronous. */
  write<Result>(work: () => Result): Result
}

/** `connection` is asked at every use, since recovery puts another database in place. */
export function createSql(connection: () => Database.Database): Sql {
  const statements = new Map<string, Database.Statement<Value[]>>()
  const prepared = (source: string): Database.Statement<Value[]> => {
    const database = connection()
    let statement = statements.get(source)
    if (statement?.database !== database) statements.set(source, (statement = database.prepare(source)))
    return statement
  }
  return {
    get: <Row>(source: string, ...values: Value[]) => prepared(source).get(...values) as Row | undefined,
    all: <Row>(source: string, ...values: Value[]) => prepared(source).all(...values) as Row[],
    run(source, ...values) {
      const { changes, lastInsertRowid } = prepared(source).run(...values)
      return { changes, id: Number(lastInsertRowid) }
    },
    read: (work) => connection().transaction(work).deferred(),
    write: (work) => connection().transaction(work).immediate(),
  }
}

/**
 * Reads a JSON column. It was checked when written and is upgraded by migrations, so it has the present form, and text
 * that does not parse is damage.
 */
export function fromJson<Value>(text: string): Value {
  try {
    return JSON.parse(text) as Value
  } catch {
    throw new StorageError('damaged')
  }
}
