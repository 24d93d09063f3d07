package org.riddlewalk.admin.picture.internal;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.spi.ServiceRegistry;

/**
 * The readers and the writer that we use. ImageIO's own registry is one for the whole server: whether it has a WAR's
 * plugins depends on who touched it first, and if it has, it keeps that WAR in memory for good. So ours stay out of it.
 */
final class Codecs {
    private static final IIORegistry OF_JAVA = javasRegistry();
    private static final ImageReaderSpi JPEG = tolerantJpeg();

    private Codecs() {}

    /** For "jpeg", "png" or "gif". */
    static ImageReader reader(String format) throws IOException {
        return (format.equals("jpeg") ? JPEG : javas(ImageReaderSpi.class, format)).createReaderInstance();
    }

    static ImageWriter jpegWriter() throws IOException {
        return javas(ImageWriterSpi.class, "jpeg").createWriterInstance();
    }

    private static IIORegistry javasRegistry() {
        // Otherwise drawing would try to reach whatever display the environment names.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Thread thread = Thread.currentThread();
        ClassLoader ours = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            return IIORegistry.getDefaultInstance();
        } finally {
            thread.setContextClassLoader(ours);
        }
    }

    /** It adds CMYK and odd colour profiles to Java's reader, which it looks up as it is registered. */
    private static ImageReaderSpi tolerantJpeg() {
        ServiceRegistry registry =
                new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
        ImageReaderSpi tolerant = new JPEGImageReaderSpi();
        registry.registerServiceProvider(javas(ImageReaderSpi.class, "jpeg"), ImageReaderSpi.class);
        registry.registerServiceProvider(tolerant, ImageReaderSpi.class);
        return tolerant;
    }

    private static <T extends ImageReaderWriterSpi> T javas(Class<T> kind, String format) {
        ServiceRegistry.Filter builtIn = provider -> provider.getClass().getModule() == IIORegistry.class.getModule()
                && List.of(kind.cast(provider).getFormatNames()).contains(format);
        return OF_JAVA.getServiceProviders(kind, builtIn, false).next();
    }
}
