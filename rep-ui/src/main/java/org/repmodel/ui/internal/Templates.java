package org.repmodel.ui.internal;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Fills the Mustache templates beside this class. They escape every value: none uses the form that does not. */
final class Templates {
    private static final MustacheFactory FACTORY = new DefaultMustacheFactory("org/repmodel/ui/internal");

    private Templates() {}

    /** Names are looked up in the last of the views first. */
    static String fill(String name, Object... views) {
        return FACTORY.compile(name + ".html")
                .execute(new StringWriter(), views)
                .toString();
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
