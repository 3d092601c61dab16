package dev.rize.spring.library;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;

/** An entity whose key is assigned and has two parts. */
@Entity
public class Shelf {
    @Embeddable
    public record Place(String room, int position) {}

    @EmbeddedId
    private Place place;

    private String label;

    protected Shelf() {}

    public Shelf(String room, int position, String label) {
        this.place = new Place(room, position);
        this.label = label;
    }

    public Place getPlace() {
        return place;
    }

    public String getLabel() {
        return label;
    }
}
