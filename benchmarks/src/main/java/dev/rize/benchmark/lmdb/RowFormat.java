package dev.rize.benchmark.lmdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rize.benchmark.shop.ItemRow;
import dev.rize.benchmark.shop.OrderRow;
import java.nio.ByteBuffer;

/** Lays out a row as its numbers and then its text, in buffers that one thread reuses. */
final class RowFormat {
    private static final int CAPACITY = 128;

    private final ByteBuffer key = ByteBuffer.allocateDirect(CAPACITY);
    private final ByteBuffer value = ByteBuffer.allocateDirect(CAPACITY);
    private final byte[] text = new byte[CAPACITY];

    ByteBuffer key(int id) {
        return key.clear().putInt(id).flip();
    }

    ByteBuffer key(String name) {
        return key.clear().put(name.getBytes(UTF_8)).flip();
    }

    ByteBuffer value(int id) {
        return value.clear().putInt(id).flip();
    }

    ByteBuffer value(OrderRow order) {
        return value.clear()
                .putLong(order.placed())
                .putLong(order.total())
                .put(order.customer().getBytes(UTF_8))
                .flip();
    }

    ByteBuffer value(ItemRow item) {
        return value.clear()
                .putInt(item.order())
                .putInt(item.quantity())
                .putLong(item.price())
                .put(item.product().getBytes(UTF_8))
                .flip();
    }

    OrderRow order(int id, ByteBuffer row) {
        long placed = row.getLong();
        long total = row.getLong();
        return new OrderRow(id, text(row), placed, total);
    }

    ItemRow item(int id, ByteBuffer row) {
        int order = row.getInt();
        int quantity = row.getInt();
        long price = row.getLong();
        return new ItemRow(id, order, text(row), quantity, price);
    }

    private String text(ByteBuffer row) {
        int length = row.remaining();
        row.get(text, 0, length);
        return new String(text, 0, length, UTF_8);
    }
}
