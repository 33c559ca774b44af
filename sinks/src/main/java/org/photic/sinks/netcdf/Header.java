package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.BufferBuilder;
import io.jhdf.Constants;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.GroupInfoMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.Message;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The header of an HDF5 group or dataset, put together from jHDF's messages. */
final class Header {
    /** The address of a dataset that has no data. */
    static final long NOWHERE = Constants.UNDEFINED_ADDRESS;

    private final BufferBuilder messages = new BufferBuilder();

    private Header(Message... first) {
        List.of(first).forEach(this::add);
        add(AttributeInfoMessage.create());
    }

    static Header group(Map<String, Long> addresses) {
        Header header = new Header(GroupInfoMessage.createBasic(), LinkInfoMessage.createBasic());
        addresses.forEach((name, address) -> header.add(LinkMessage.create(name, address)));
        return header;
    }

    static Header contiguous(Field field, long dataAddress) {
        return dataset(field).add(ContiguousDataLayoutMessage.create(dataAddress, field.size()));
    }

    static Header chunked(Field field, ByteBuffer filters, ByteBuffer layout) {
        return dataset(field)
                .add(FilterPipelineMessage.MESSAGE_TYPE, filters)
                .add(DataLayoutMessage.MESSAGE_TYPE, layout);
    }

    private static Header dataset(Field field) {
        return new Header(
                        DataTypeMessage.create(type(field.type())),
                        DataSpaceMessage.create(shape(field.dimensions())),
                        FillValueMessage.NO_FILL)
                .attributes(field.attributes());
    }

    Header attributes(Attributes attributes) {
        attributes.asMap().forEach(this::attribute);
        return this;
    }

    Header attribute(String name, Object value) {
        return encodedAttribute(AttributeMessages.of(name, value));
    }

    Header encodedAttribute(ByteBuffer message) {
        return add(AttributeMessage.MESSAGE_TYPE, message);
    }

    ByteBuffer encode() {
        ByteBuffer body = messages.build();
        return new BufferBuilder()
                .writeBytes("OHDR".getBytes(US_ASCII))
                .writeByte(2) // version
                .writeByte(2) // flags: the length takes four bytes
                .writeInt(body.capacity())
                .writeBuffer(body)
                .appendChecksum()
                .build();
    }

    private Header add(Message message) {
        return add(message.getMessageType(), message.toBuffer());
    }

    private Header add(int type, ByteBuffer body) {
        messages.writeByte(type).writeShort(body.capacity()).writeByte(0).writeBuffer(body);
        return this;
    }

    // jHDF describes only data that it is shown, so it is shown one number and an array of the right rank.

    private static DataType type(Field.Type type) {
        Object example = switch (type) {
            case BYTE -> new byte[1];
            case LONG -> new long[1];
            case DOUBLE -> new double[1];
            case TEXT -> " ".repeat(type.bytes - 1);
        };
        return DataType.fromObject(example, false);
    }

    private static DataSpace shape(List<Dimension> dimensions) {
        if (dimensions.isEmpty()) {
            return DataSpace.fromObject(0);
        }
        int[] ones = new int[dimensions.size()];
        Arrays.fill(ones, 1);
        long[] lengths = dimensions.stream().mapToLong(Dimension::length).toArray();
        return DataSpace.modifyDimensions(DataSpace.fromObject(Array.newInstance(byte.class, ones)), lengths);
    }
}
