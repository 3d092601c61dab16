package dev.rize.jpa;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Index;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.PostLoad;
import jakarta.persistence.PostPersist;
import jakarta.persistence.PostRemove;
import jakarta.persistence.PostUpdate;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreRemove;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import jakarta.persistence.UniqueConstraint;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An entity with every kind of value that JPA has, and entities with every kind of key. */
@Entity
@Table(
        name = "venues",
        indexes = @Index(columnList = "code, capacity desc", unique = true),
        uniqueConstraints = @UniqueConstraint(columnNames = {"city", "venue_name"}))
class Venue {
    @Id
    int id;

    @Column(name = "venue_name", nullable = false, length = 8)
    String name = "Hall";

    @Column(unique = true)
    String phone;

    @Column(updatable = false)
    String founder;

    @Basic(optional = false)
    Integer capacity = 100;

    String code;

    @Column(precision = 8, scale = 2)
    BigDecimal rent;

    @Lob
    String history;

    @Enumerated(EnumType.STRING)
    DayOfWeek closedOn;

    @Enumerated(EnumType.ORDINAL)
    DayOfWeek openFrom;

    @Transient
    String note;

    @Embedded
    Address address;

    @ElementCollection
    @OrderColumn(name = "place")
    List<String> rules = new ArrayList<>();

    @ElementCollection
    Map<String, Integer> prices = new HashMap<>();

    @ElementCollection
    Set<Spot> exits = new HashSet<>();

    @Convert(converter = LocaleTag.class)
    Locale spoken;

    Venue() {}

    Venue(int id, Consumer<Venue> setUp) {
        this.id = id;
        setUp.accept(this);
    }

    @Embeddable
    static class Address {
        String city;

        @Column(updatable = false)
        String registry;

        Address() {}

        Address(String city, String registry) {
            this.city = city;
            this.registry = registry;
        }

        @Override
        public String toString() {
            return city + "/" + registry;
        }
    }

    @Embeddable
    record Spot(int aisle, int place) implements Serializable {}

    static class LocaleTag implements AttributeConverter<Locale, String> {
        @Override
        public String convertToDatabaseColumn(Locale locale) {
            return locale == null ? null : locale.toLanguageTag();
        }

        @Override
        public Locale convertToEntityAttribute(String tag) {
            return tag == null ? Locale.ENGLISH : Locale.forLanguageTag(tag);
        }
    }

    @Entity(name = "Seat")
    static class Seat {
        @EmbeddedId
        Spot id;

        boolean broken;
    }

    record ShowKey(String title, int night) implements Serializable {}

    @Entity(name = "Performance")
    @IdClass(ShowKey.class)
    static class Show {
        @Id
        String title;

        @Id
        int night;

        int sold;
    }

    @Entity(name = "Ticket")
    static class Ticket {
        static final List<String> HEARD = new ArrayList<>();

        @Id
        @GeneratedValue
        Long id;

        String holder;
        int edits;
        boolean keyedEarly;

        @ManyToOne
        Seat seat;

        @ManyToOne
        Show performance;

        @PrePersist
        void prePersist() {
            HEARD.add("PrePersist");
            keyedEarly = id != null;
            holder = "nobody";
        }

        @PostPersist
        void postPersist() {
            HEARD.add("PostPersist " + (id != null));
        }

        @PreUpdate
        void preUpdate() {
            HEARD.add("PreUpdate");
            edits++;
        }

        @PostUpdate
        void postUpdate() {
            HEARD.add("PostUpdate");
        }

        @PreRemove
        void preRemove() {
            HEARD.add("PreRemove");
        }

        @PostRemove
        void postRemove() {
            HEARD.add("PostRemove");
        }

        @PostLoad
        void postLoad() {
            HEARD.add("PostLoad " + holder);
        }
    }
}
