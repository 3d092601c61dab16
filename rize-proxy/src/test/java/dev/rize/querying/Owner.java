package dev.rize.querying;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import java.util.ArrayList;
import java.util.List;

/** An entity that refers to its own kind, and that pets refer to. */
class Owner {
    @Key
    int id;

    @Index
    String city;

    Integer floor;

    @Relationship
    private Owner boss;

    @NavigationCollection("owner")
    private List<Pet> pets = new ArrayList<>();

    int getId() {
        return id;
    }

    String getCity() {
        return city;
    }

    Integer getFloor() {
        return floor;
    }

    Owner getBoss() {
        return boss;
    }

    List<Pet> getPets() {
        return pets;
    }

    void setBoss(Owner boss) {
        this.boss = boss;
    }
}
