/**
 * A Node stream's chunks as the body of a request. Not `Readable.toWeb`, which closes a connection
 * when reading stops at a limit, before the reply can say why.
 */
export function bodyStream(
  chunks: AsyncIterator<Uint8Array, undefined>,
  start?: Uint8Array,
): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start: (controller) => start && controller.enqueue(start),
    async pull(controller) {
      const { value } = await chunks.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
}
