package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.codec.KeyOrder;
import dev.rize.collection.codec.Signatures;
import dev.rize.collection.store.CollectionKind;
import dev.rize.collection.store.Definition;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Generics;
import dev.rize.plain.Handle;
import dev.rize.plain.KnownTypes;
import dev.rize.table.store.Store;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Opens collections on one store, for the application and for the handles that are read from it. */
public record CollectionOpener(Store store, KnownTypes types) implements Handle.Opener {
    /** The collection, in the interface of its kind. It fails if the name stands for something else. */
    public Object open(Address address) {
        Shelf shelf = shelfAt(address);
        shelf.check();
        return collectionOn(shelf, address);
    }

    /** Reads nothing, so a stale handle fails when it is used, and not the value that holds it. */
    @Override
    public @Nullable Object open(String text, Type type) {
        Address address = Address.parse(text, type, types);
        Object collection = collectionOn(shelfAt(address), address);
        return Generics.erasure(type).isInstance(collection) ? collection : null;
    }

    private Shelf shelfAt(Address address) {
        Class<?> keyClass = Generics.boxOf(Generics.erasure(address.keys()));
        String keys = switch (address.kind()) {
            case BAG, QUEUE, POINT_MAP -> Signatures.NONE;
            case SET, MAP, MULTI_MAP, INTERVAL_MAP -> Signatures.of(keyClass);
            case SORTED_MAP -> KeyOrder.of(keyClass).signature();
        };
        String values = address.kind() == CollectionKind.SET
                ? Signatures.NONE
                : Signatures.of(Generics.erasure(address.values()));
        return new Shelf(store, address.name(), address.parent(), new Definition(address.kind(), keys, values));
    }

    private Object collectionOn(Shelf shelf, Address address) {
        Codec<Object> keys = new Codec<>(address.name(), address.keys(), types, this);
        Codec<Object> values = new Codec<>(address.name(), address.values(), types, this);
        Handle handle = () -> address.toText(types);
        return switch (address.kind()) {
            case BAG -> new StoredBag<>(shelf, values, handle);
            case QUEUE -> new StoredQueue<>(shelf, values, handle);
            case SET -> new StoredSet<>(shelf, KeyForm.hashed(keys), handle);
            case MAP -> new StoredMap<>(shelf, KeyForm.hashed(keys), values, handle);
            case SORTED_MAP -> new StoredSortedMap<>(shelf, KeyForm.sorted(keys), values, handle);
            case MULTI_MAP -> new StoredMultiMap<>(shelf, KeyForm.hashed(keys), values, handle);
            case INTERVAL_MAP -> new StoredIntervals<>(shelf, new IntervalForm<>(keys, values), handle);
            case POINT_MAP -> new StoredPoints<>(shelf, new PointForm<>(keys, values), handle);
        };
    }
}
