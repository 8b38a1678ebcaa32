package io.catalyst.sample.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A cover image, with the type that its bytes show. What the client called it is not trusted. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Cover(String type, byte[] bytes) {

    private static final long MOST_PIXELS = 250_000_000;
    private static final Map<String, String> SIGNATURES =
            Map.of("89504e47", "image/png", "ffd8ff", "image/jpeg", "47494638", "image/gif");

    /** Returns nothing unless the bytes start as a PNG, JPEG or GIF does. */
    public static Optional<Cover> of(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return SIGNATURES.entrySet().stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(signature -> new Cover(signature.getValue(), bytes))
                .findFirst();
    }

    /** Returns whether the image can be read to its end. It keeps few of the pixels, so a photo needs little memory. */
    public boolean isWhole() {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(type).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                return false;
            }
            ImageReadParam few = reader.getDefaultReadParam();
            few.setSourceSubsampling(16, 1, 0, 0);
            // A JPEG in CMYK can be read only as a raster, and one that is cut short gives only a warning.
            return (reader.canReadRaster() ? reader.readRaster(0, few) : reader.read(0, few)) != null
                    && warnings.stream().noneMatch(warning -> warning.startsWith("Truncated"));
        } catch (IOException | RuntimeException damaged) {
            return false;
        } finally {
            reader.dispose();
        }
    }
}
