import { describe, expect, test } from 'vitest'
import { decodeCertainly, decodeText } from '@main/exchange/decode'

describe('decoding a file', () => {
  const text = 'Name,Cost\nGłówna pompa,€5\n'
  const utf16 = (body: string) => Buffer.from(body, 'utf16le')

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from('\ufeff' + text)],
    ['UTF-16 with a mark', utf16('\ufeff' + text)],
    ['UTF-16 with no mark', utf16(text)],
    ['big-endian UTF-16', utf16('\ufeff' + text).swap16()],
    ['a DOS ending', Buffer.from(text + '\x1a')],
  ])('reads %s', (_, bytes) => expect(decodeCertainly(bytes)).toBe(text))

  test.each([
    ['Kühler;Größe;1.250 €', '4bfc686c65723b4772f6df653b312e3235302080'],
    ['Café crème', '436166e9206372e86d65'],
    ['Pompe à chaleur, 40 °C', '506f6d706520e0206368616c6575722c20343020b043'],
    ['Válvula de presión, año', '56e16c76756c61206465207072657369f36e2c2061f16f'],
    ['Fitter’s note – 5 m³ £20', '4669747465729273206e6f746520962035206db320a33230'],
    ['Główne pompy, zawór ssący', '47b3f3776e6520706f6d70792c207a6177f372207373b96379'],
    ['Čerpadlo, měřič tlaku', 'c865727061646c6f2c206decf869e820746c616b75'],
    ['Главный насос', 'c3ebe0e2edfbe920ede0f1eef1'],
    ['Κύρια αντλία νερού', 'cafdf1e9e120e1edf4ebdfe120ede5f1effd'],
    ['Soğutma pompası', '536ff075746d6120706f6d706173fd'],
    ['Kühler;Größe', '4b9f686c65723b47729aa765'],
    ['Počet čerpadel', '506fe8657420e86572706164656c'],
    ['Ø 50, 6 µm', 'd82035302c203620b56d'],
  ])('finds the code page of %s', (written, hex) =>
    expect(decodeCertainly(Buffer.from(hex, 'hex'))).toBe(written),
  )

  test('shows a doubt between code pages, and takes the answer', () => {
    const bytes = Buffer.from('Name\nK\xf8le', 'latin1')
    expect(() => decodeCertainly(bytes)).toThrow(/Line 2.*"Køle" or "Křle"/)
    expect(decodeText(bytes, 'windows-1250')).toEqual({ text: 'Name\nKřle', encoding: 'windows-1250' })
  })

  test('offers Japanese among the readings', () => {
    const { doubt } = decodeText(Buffer.from('97e28b709085837c83938376', 'hex'))
    expect(doubt?.readings).toContainEqual({ encoding: 'shift_jis', word: '冷却水ポンプ' })
  })

  test('names the line of a stray byte in UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('Kühler\nGröße\n'), Buffer.from('Caf\xe9', 'latin1')])
    expect(() => decodeText(bytes)).toThrow('Line 3')
  })

  test('refuses what is not text', () => {
    expect(() => decodeText(Buffer.from([0x89, 0x50, 0, 0, 0, 0, 1, 2]))).toThrow('not text')
  })
})
