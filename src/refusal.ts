export type Details = Record<string, string | number>

/** A refusal as it crosses a process or a network: plain data with a code. */
export interface Failure {
  code: string
  /** In English. Screens translate by `code` and `details`, and fall back on this. */
  message: string
  details: Details
}

/** An expected "no", with a reason that a person can act on. Any other error is a bug. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly code: string
  readonly details: Details

  constructor({ code, message, details }: Failure) {
    super(message)
    this.code = code
    this.details = details
  }

  toJSON(): Failure {
    return { code: this.code, message: this.message, details: this.details }
  }
}

/** Turns one feature's reasons, which may hold `{placeholders}`, into a typed maker of refusals. */
export function refusals<Code extends string>(
  reasons: Record<Code, string>,
): (code: Code, details?: Details) => Refusal {
  return (code, details = {}) => {
    const message = reasons[code].replace(/\{(\w+)\}/g, (_, name: string) => String(details[name]))
    return new Refusal({ code, message, details })
  }
}

/** A refusal as a value, for a step that may be refused without ending the work. Any other error is thrown. */
export async function attempt<Value>(step: () => Value | Promise<Value>): Promise<Value | Refusal> {
  try {
    return await step()
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}
