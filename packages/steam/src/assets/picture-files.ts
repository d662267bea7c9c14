/** These are the extensions of still pictures, for where a file's contents are not known. The commonest come first. */
export const PICTURE_EXTENSIONS =
  'png jpg jpeg jpe jfif tif tiff webp bmp gif heic heif hif avif svg svgz jxl jp2 exr dpx tga'.split(' ');

export const isPictureName = (name: string): boolean =>
  PICTURE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
