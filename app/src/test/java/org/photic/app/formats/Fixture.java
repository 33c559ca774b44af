package org.photic.app.formats;

import java.io.IOException;
import java.nio.file.Path;

/** Makes a small example of one stored format, and checks that an example of any age still opens whole. */
public interface Fixture {
    void write(Path folder) throws IOException;

    /** The folder is a copy, and may be changed. */
    void check(Path folder) throws IOException;
}
