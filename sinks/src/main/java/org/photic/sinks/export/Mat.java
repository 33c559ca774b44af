package org.photic.sinks.export;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.photic.sinks.ProSoft;
import org.photic.sinks.netcdf.Names;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** A MATLAB file with ProSoft's one structure, {@code hdfdata}, which has an element for each product. */
final class Mat {
    /** MATLAB allows 63 characters; this leaves room for a number and the longest suffix. */
    private static final int MAX_STEM = 50;

    private Mat() {}

    static void write(List<Tables> products, String name, String sourceName, Folder folder) {
        Struct data = Mat5.newStruct(1, products.size());
        for (int i = 0; i < products.size(); i++) {
            int index = i;
            fields(products.get(i), sourceName).forEach((field, value) -> data.set(field, index, value));
        }
        folder.write(
                name + ".mat", file -> Mat5.writeToFile(Mat5.newMatFile().addArray("hdfdata", data), file.toFile()));
    }

    private static Map<String, Array> fields(Tables product, String sourceName) {
        Map<String, String> prosoft = ProSoft.fileAttributes(List.of(product.contents()));
        Map<String, Array> fields = new LinkedHashMap<>();
        fields.put("file_name", Mat5.newString(sourceName));
        fields.put("file_level", Mat5.newString(prosoft.get("PROCESSING_LEVEL")));
        fields.put("attributes", attributes(prosoft, product));
        long[] times = product.times();
        Array dates = matrix(times.length, 1, (row, column) -> (double) ProSoft.dateTag(times[row]));
        Array clock = matrix(times.length, 1, (row, column) -> (double) ProSoft.timeTag(times[row]));
        Names stems = new Names(Set.of());
        for (Table table : product.tables()) {
            String stem = stems.claim(shortened(table.prosoftName()
                    .replace("0-)", "0minus")
                    .replace("0+)", "0plus")
                    .replace(")", "")));
            fields.put(stem + "_data", matrix(table.height(), table.width(), table::at));
            fields.put(stem + "_fields", texts(table.headings()));
            fields.put(stem + "_units", texts(Collections.nCopies(table.width(), table.attribute("units"))));
            if (table.alongRows()) {
                product.depth().ifPresent(depth -> fields.put(stem + "_depth", matrix(times.length, 1, depth::at)));
                fields.put(stem + "_datetag", dates);
                fields.put(stem + "_timetag2", clock);
            }
        }
        return fields;
    }

    private static Struct attributes(Map<String, String> prosoft, Tables product) {
        Map<String, String> all = new TreeMap<>(product.contents().attributes().asTexts());
        prosoft.forEach((name, value) -> all.put(name.replace('-', '_'), value));
        Names names = new Names(Set.of());
        Struct attributes = Mat5.newStruct();
        all.forEach((name, value) -> attributes.set(names.claim(shortened(name)), Mat5.newString(value)));
        return attributes;
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), MAX_STEM));
    }

    private interface Numbers {
        double at(int row, int column);
    }

    private static Matrix matrix(int height, int width, Numbers numbers) {
        Matrix matrix = Mat5.newMatrix(height, width);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                matrix.setDouble(row, column, numbers.at(row, column));
            }
        }
        return matrix;
    }

    private static Array texts(List<String> texts) {
        var cells = Mat5.newCell(1, texts.size());
        for (int i = 0; i < texts.size(); i++) {
            cells.set(i, Mat5.newString(texts.get(i)));
        }
        return cells;
    }
}
