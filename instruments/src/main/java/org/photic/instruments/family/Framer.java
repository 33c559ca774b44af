package org.photic.instruments.family;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LineSplitter;

/** Finds the frames in a stream of bytes. How the stream is cut into chunks makes no difference. */
public interface Framer {
    void feed(byte[] bytes, int from, int count);

    /** The stream has ended. */
    void finish();

    /** Feeds a whole stream, and finishes. */
    default void read(InputStream stream) throws IOException {
        byte[] chunk = new byte[Source.HEAD_BYTES];
        for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
            feed(chunk, 0, count);
        }
        finish();
    }

    /** The framer of a text file, which hands on each line that is not blank. */
    static Framer ofLines(Source source, Consumer<Line> lines) {
        LineSplitter splitter = new LineSplitter(source.head(), lines);
        return new Framer() {
            @Override
            public void feed(byte[] bytes, int from, int count) {
                splitter.feed(bytes, from, count);
            }

            @Override
            public void finish() {
                splitter.finish();
            }
        };
    }
}
