//! Turns the bytes of a PNG, a JPEG or a WebP into upright, opaque pixels.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbImage, RgbaImage};
use zune_jpeg::JpegDecoder;
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::stop::{Stop, Stopped};

/// This admits the photos that phones sell as 64 megapixels.
const MOST_MEGAPIXELS: u64 = 70;
pub const MOST_BYTES: usize = 128 << 20;

/// So many bytes at the start of a file tell its format.
pub const SIGNATURE_LENGTH: usize = 12;

/// Why a file gives no pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error(
        "this picture is HEIC, which cannot be read; export it as a JPEG, take a screenshot of it, \
         or set the iPhone's camera to Most Compatible"
    )]
    Heic,
    #[error("this file is {0}; a picture must be PNG, JPEG or WebP, so take a screenshot of it")]
    OtherFormat(&'static str),
    #[error("this picture has {0}×{1} pixels, and the limit is {MOST_MEGAPIXELS} megapixels")]
    TooManyPixels(u32, u32),
    #[error("this picture's file is larger than the limit of {} MiB", MOST_BYTES >> 20)]
    TooManyBytes,
    #[error("this picture is damaged or cut off; copy or export it again")]
    Damaged,
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// Whether a file that starts so is a picture, even one in a format that cannot be read.
pub fn is_picture(start: &[u8]) -> bool {
    format_of(start).is_some()
}

/// The pixels of a whole file, turned as the camera was held.
pub fn decode(file: &[u8], stop: &Stop) -> Result<RgbImage, DecodeError> {
    let format = format_of(file).unwrap_or(Err(DecodeError::Damaged))?;
    if file.len() > MOST_BYTES {
        return Err(DecodeError::TooManyBytes);
    }
    let (pixels, orientation) = match format {
        ImageFormat::Jpeg => decode_jpeg(file, stop)?,
        _ => decode_other(file, format)?,
    };
    stop.check()?;
    let mut picture = DynamicImage::from(pixels);
    picture.apply_orientation(orientation);
    Ok(picture.into_rgb8())
}

/// Lays a picture on white, or on black if its lines and digits are light.
pub fn flatten(picture: RgbaImage) -> Result<RgbImage, DecodeError> {
    let (width, height) = picture.dimensions();
    check_size(width, height)?;
    let mut bytes = picture.into_raw();
    let background = if has_light_edges(bytes.as_chunks().0) { 0 } else { 255 };
    let pixels = bytes.len() / 4;
    // The result takes the place of the source, which saves the memory for a second picture.
    for index in 0..pixels {
        let alpha = u16::from(bytes[4 * index + 3]);
        for channel in 0..3 {
            let own = u16::from(bytes[4 * index + channel]);
            bytes[3 * index + channel] = ((own * alpha + background * (255 - alpha)) / 255) as u8;
        }
    }
    bytes.truncate(3 * pixels);
    RgbImage::from_raw(width, height, bytes).ok_or(DecodeError::Damaged)
}

/// Only the pixels beside transparent ones count, so that filled cells do not outweigh the digits.
fn has_light_edges(pixels: &[[u8; 4]]) -> bool {
    let edges = pixels.windows(2).filter(|pair| pair[0][3] < 128 && pair[1][3] >= 128);
    let is_light = |colour: &[u8]| colour.iter().map(|&it| u16::from(it)).sum::<u16>() > 3 * 160;
    edges.map(|pair| if is_light(&pair[1][..3]) { 1 } else { -1 }).sum::<i64>() > 0
}

/// `image::guess_format` would take a 25×25 puzzle that starts with BM or P1 for a picture.
fn format_of(start: &[u8]) -> Option<Result<ImageFormat, DecodeError>> {
    let has = |at: usize, any: &[&[u8]]| {
        any.iter().any(|it| start.get(at..).is_some_and(|rest| rest.starts_with(it)))
    };
    let other = |name| Err(DecodeError::OtherFormat(name));
    Some(match () {
        () if has(0, &[b"\x89PNG"]) => Ok(ImageFormat::Png),
        () if has(0, &[b"\xff\xd8\xff"]) => Ok(ImageFormat::Jpeg),
        () if has(0, &[b"RIFF"]) && has(8, &[b"WEBP"]) => Ok(ImageFormat::WebP),
        () if has(4, &[b"ftyphei", b"ftyphev", b"ftypmif1", b"ftypmsf1"]) => Err(DecodeError::Heic),
        () if has(4, &[b"ftypavi"]) => other("AVIF"),
        () if has(0, &[b"\xff\x0a", b"\0\0\0\x0cJXL "]) => other("JPEG XL"),
        () if has(0, &[b"GIF87a", b"GIF89a"]) => other("GIF"),
        () if has(0, &[b"II*\0", b"MM\0*"]) => other("TIFF"),
        () if has(0, &[b"BM"]) && has(6, &[&[0; 4]]) => other("BMP"),
        () if has(0, &[b"%PDF-"]) => other("PDF"),
        () => return None,
    })
}

fn check_size(width: u32, height: u32) -> Result<(), DecodeError> {
    match u64::from(width) * u64::from(height) {
        0 => Err(DecodeError::Damaged),
        pixels if pixels > MOST_MEGAPIXELS * 1_000_000 => {
            Err(DecodeError::TooManyPixels(width, height))
        }
        _ => Ok(()),
    }
}

/// `image` fills what is missing of a JPEG with grey, and the puzzle would lose digits in silence.
fn decode_jpeg(file: &[u8], stop: &Stop) -> Result<(RgbImage, Orientation), DecodeError> {
    let failure = |error| match error {
        DecodeErrors::Cancelled => Stopped.into(),
        _ => DecodeError::Damaged,
    };
    let options = DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
        .jpeg_set_out_colorspace(ColorSpace::RGB);
    // Cameras bend the rules for headers, which harms no pixel.
    let mut decoder =
        JpegDecoder::new_with_options(ZCursor::new(file), options.set_strict_mode(false));
    decoder.decode_headers().map_err(failure)?;
    let info = decoder.info().ok_or(DecodeError::Damaged)?;
    let (width, height) = (info.width.into(), info.height.into());
    check_size(width, height)?;
    let orientation = decoder.exif().and_then(|exif| Orientation::from_exif_chunk(exif));
    let stop = stop.clone();
    decoder.set_cancel(move || stop.check().is_err());
    decoder.set_options(options.set_strict_mode(true));
    let mut pixels = RgbImage::new(width, height);
    decoder.decode_into(&mut pixels).map_err(failure)?;
    Ok((pixels, orientation.unwrap_or(Orientation::NoTransforms)))
}

fn decode_other(file: &[u8], format: ImageFormat) -> Result<(RgbImage, Orientation), DecodeError> {
    let reader = ImageReader::with_format(Cursor::new(file), format);
    let mut decoder = reader.into_decoder().map_err(|_| DecodeError::Damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let picture = DynamicImage::from_decoder(decoder).map_err(|_| DecodeError::Damaged)?;
    let pixels =
        if picture.has_alpha() { flatten(picture.into_rgba8())? } else { picture.into_rgb8() };
    Ok((pixels, orientation))
}

#[cfg(test)]
mod tests {
    use image::codecs::jpeg::JpegEncoder;
    use image::{ImageEncoder, Rgb, Rgba};

    use super::*;

    const FORMATS: [ImageFormat; 3] = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::WebP];

    /// It is dark at the top left, and has enough detail to fill most of its file.
    fn sample() -> RgbImage {
        RgbImage::from_fn(64, 32, |x, y| Rgb([(2 * x + 3 * y + x * y * 7 % 23) as u8; 3]))
    }

    fn encoded(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
        let mut file = Cursor::new(Vec::new());
        picture.into().write_to(&mut file, format).unwrap();
        file.into_inner()
    }

    fn decoded(file: &[u8]) -> Result<RgbImage, DecodeError> {
        decode(file, &Stop::NEVER)
    }

    #[test]
    fn each_format_gives_its_pixels_back() {
        let grey = DynamicImage::from(sample()).into_luma8();
        for format in FORMATS {
            for file in [encoded(sample(), format), encoded(grey.clone(), format)] {
                assert!(is_picture(&file[..SIGNATURE_LENGTH]));
                let pixels = decoded(&file).unwrap();
                assert_eq!(pixels.dimensions(), (64, 32));
                assert!(pixels.iter().zip(sample().iter()).all(|(a, b)| a.abs_diff(*b) < 24));
            }
        }
    }

    #[test]
    fn a_photo_is_turned_as_the_camera_was_held() {
        let quarter_turn = b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
        let mut file = Vec::new();
        let mut encoder = JpegEncoder::new(&mut file);
        encoder.set_exif_metadata(quarter_turn.into()).unwrap();
        encoder.encode_image(&sample()).unwrap();
        let pixels = decoded(&file).unwrap();
        assert_eq!(pixels.dimensions(), (32, 64));
        assert!(pixels[(31, 0)][0] < 24 && pixels[(0, 63)][0] > 200);
    }

    #[test]
    fn lines_stand_out_from_what_was_transparent() {
        for (ink, background) in [(0, 255), (255, 0)] {
            let picture = RgbaImage::from_fn(40, 4, |x, _| match x {
                2 | 6 | 10 => Rgba([ink, ink, ink, 255]),
                11.. => Rgba([background, background, 128, 255]),
                _ => Rgba([ink, ink, ink, 0]),
            });
            let pixels = decoded(&encoded(picture, ImageFormat::Png)).unwrap();
            assert_eq!([pixels[(1, 3)], pixels[(2, 3)]], [Rgb([background; 3]), Rgb([ink; 3])]);
        }
    }

    #[test]
    fn a_file_that_is_cut_off_gives_no_pixels() {
        for format in FORMATS {
            let file = encoded(sample(), format);
            for length in (0..file.len() - 20).step_by(13) {
                assert_eq!(decoded(&file[..length]), Err(DecodeError::Damaged), "{format:?}");
            }
        }
        let file = encoded(sample(), ImageFormat::Jpeg);
        let with_gap = [&file[..file.len() - 200], &file[file.len() - 2..]].concat();
        assert_eq!(decoded(&with_gap), Err(DecodeError::Damaged));
    }

    #[test]
    fn too_many_pixels_are_refused_by_the_header() {
        let mut jpeg = encoded(sample(), ImageFormat::Jpeg);
        let frame = jpeg.windows(2).position(|it| it == b"\xff\xc0").unwrap();
        jpeg[frame + 5..][..4].copy_from_slice(&[0x23, 0x28, 0x23, 0x28]);
        let mut webp = encoded(sample(), ImageFormat::WebP);
        webp[21..25].copy_from_slice(&(8999_u32 << 14 | 8999).to_le_bytes());
        for file in [jpeg, webp] {
            assert_eq!(decoded(&file), Err(DecodeError::TooManyPixels(9000, 9000)));
        }
    }

    #[test]
    fn other_formats_are_named_and_text_is_no_picture() {
        assert_eq!(decoded(b"\0\0\0\x18ftypheic\0\0\0\0"), Err(DecodeError::Heic));
        assert_eq!(decoded(b"\0\0\0\x1cftypavif"), Err(DecodeError::OtherFormat("AVIF")));
        assert_eq!(decoded(b"%PDF-1.7"), Err(DecodeError::OtherFormat("PDF")));
        for text in [&b"BM..1...P..2"[..], b"P1...4..B...", b"\xff\xfe5\x003\0", b""] {
            assert!(!is_picture(text));
        }
    }

    #[test]
    fn decoding_can_be_stopped() {
        for format in FORMATS {
            assert_eq!(
                decode(&encoded(sample(), format), &Stop::when(|| true)),
                Err(Stopped.into())
            );
        }
    }
}
