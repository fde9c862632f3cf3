/** Decodes into an image element, which unlike a bitmap honours `Texture.flipY`. */
export async function decodeElement(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image()
  const url = URL.createObjectURL(blob)
  try {
    // Not `decode()`, which rejects sound images when many large ones are decoded at once.
    await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject, src: url }))
    return image
  } finally {
    image.onload = image.onerror = null
    URL.revokeObjectURL(url)
  }
}
