package org.photic.app.lab;

import java.io.InputStream;
import java.util.function.Consumer;

/** Where the laboratory's commands meet their user: a line at a time, with results apart from messages and errors. */
public record Desk(InputStream input, Consumer<String> results, Consumer<String> messages, Consumer<String> errors) {}
