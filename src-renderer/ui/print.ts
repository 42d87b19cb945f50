// Prints a PDF through the page, so that both hosts open the same print dialog and neither needs a PDF viewer.
import { bytesOf } from '@renderer/core'
import type { Exported } from '@shared/api/method'
import { toast } from './toast'

const DOTS_PER_POINT = 300 / 72

async function picturesOf(bytes: Uint8Array): Promise<{ pictures: Blob[]; size: string }> {
  const { getDocument } = await import('unpdf/pdfjs')
  // Letters are drawn as shapes, so that no font has to be loaded into the page.
  const loading = getDocument({ data: bytes, disableFontFace: true })
  const pdf = await loading.promise
  const canvas = document.createElement('canvas')
  const pictures: Blob[] = []
  let size = ''
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const viewport = page.getViewport({ scale: DOTS_PER_POINT })
    Object.assign(canvas, { width: viewport.width, height: viewport.height })
    await page.render({ canvas, viewport, intent: 'print' }).promise
    const picture = await new Promise<Blob | null>((made) => canvas.toBlob(made))
    if (!picture) throw new Error(`Page ${number} could not be drawn for printing.`)
    pictures.push(picture)
    size = `${page.view[2]}pt ${page.view[3]}pt`
  }
  await loading.destroy()
  return { pictures, size }
}

let clearLast = (): void => undefined

export async function printPdf({ file, warnings }: Exported): Promise<void> {
  const { pictures, size } = await picturesOf(bytesOf(file))
  clearLast()
  const images = pictures.map((picture) =>
    Object.assign(new Image(), { src: URL.createObjectURL(picture), alt: '' }),
  )
  const paper = Object.assign(document.createElement('style'), {
    textContent: `@page { size: ${size}; margin: 0 }`,
  })
  const printout = Object.assign(document.createElement('div'), { className: 'printout', title: file.name })
  printout.append(paper, ...images)
  document.body.append(printout)
  clearLast = () => {
    printout.remove()
    for (const { src } of images) URL.revokeObjectURL(src)
  }
  await Promise.all(images.map((image) => image.decode()))
  window.addEventListener('afterprint', clearLast, { once: true })
  if (warnings.length > 0) toast(warnings.join(' '), { tone: 'warning' })
  window.print()
}
