package v2x.monitor.live;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a GIF that loops. Frames share one palette, and leave transparent what has not changed, which keeps the file small. */
final class GifWriter implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int TRANSPARENT = 0;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private final int[] palette = new int[256];
    private final int colours;
    private final byte[] indexByRgb = new byte[1 << 24];
    private byte[] shown = {};

    /** Any other colour is written as the nearest of these, of which there may be 255. */
    GifWriter(OutputStream file, List<Color> used) throws IOException {
        colours = used.size();
        for (int i = 0; i < colours; i++) {
            palette[i + 1] = used.get(i).getRGB();
        }
        out = new MemoryCacheImageOutputStream(file);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    /** {@code picture} is of {@code TYPE_INT_RGB}, and always of one size. */
    void add(BufferedImage picture, int centiseconds) throws IOException {
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        var model = new IndexColorModel(8, palette.length, palette, 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
        var frame = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] changes = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        boolean first = shown.length == 0;
        shown = first ? Arrays.copyOf(shown, pixels.length) : shown;
        for (int i = 0; i < pixels.length; i++) {
            byte index = indexOf(pixels[i] & 0xffffff);
            changes[i] = index == shown[i] ? TRANSPARENT : index;
            shown[i] = index;
        }
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), settings);
        metadata.mergeTree(FORMAT, extensions(centiseconds, first));
        writer.writeToSequence(new IIOImage(frame, null, metadata), settings);
        out.flush();
    }

    private static IIOMetadataNode extensions(int centiseconds, boolean first) {
        var root = new IIOMetadataNode(FORMAT);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(TRANSPARENT));
        control.setAttribute("delayTime", Integer.toString(centiseconds));
        if (first) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0}); // a count of zero repeats for ever
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        var node = new IIOMetadataNode(name);
        parent.appendChild(node);
        return node;
    }

    private byte indexOf(int rgb) {
        if (indexByRgb[rgb] == TRANSPARENT) {
            int best = 1;
            for (int i = 2; i <= colours; i++) {
                best = squaredDistance(rgb, palette[i]) < squaredDistance(rgb, palette[best]) ? i : best;
            }
            indexByRgb[rgb] = (byte) best;
        }
        return indexByRgb[rgb];
    }

    private static int squaredDistance(int rgb, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((rgb >> shift) & 0xff) - ((other >> shift) & 0xff);
            sum += difference * difference;
        }
        return sum;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
