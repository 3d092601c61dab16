package dev.rize.querying;

import dev.rize.annotation.Entity;
import dev.rize.annotation.Index;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.StoredAs;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;

/** An entity with a field of most kinds. */
@Entity
class Pet extends Animal {
    @Index
    String name;

    @Index
    int age;

    @Index
    Long chip;

    @Index
    double weight;

    @Index
    Float height;

    @Index
    BigDecimal price;

    @Index
    Species species;

    @Index
    char grade;

    @Index
    boolean tame;

    @Index
    Boolean insured;

    @Index
    UUID tag;

    @Index
    LocalDate born;

    @Index
    Instant seen;

    @Index
    ZonedDateTime fed;

    @Index
    ZoneOffset offset;

    @Index
    Duration nap;

    @Index
    byte[] photo;

    @StoredAs("Also Known As")
    String alias;

    List<String> tricks;
    int[] scores;
    int ownerId;

    @Relationship(foreignKey = "ownerId")
    private Owner owner;

    String getName() {
        return name;
    }

    int getAge() {
        return age;
    }

    Long getChip() {
        return chip;
    }

    double getWeight() {
        return weight;
    }

    Float getHeight() {
        return height;
    }

    BigDecimal getPrice() {
        return price;
    }

    Species getSpecies() {
        return species;
    }

    char getGrade() {
        return grade;
    }

    boolean isTame() {
        return tame;
    }

    Boolean getInsured() {
        return insured;
    }

    UUID getTag() {
        return tag;
    }

    LocalDate getBorn() {
        return born;
    }

    Instant getSeen() {
        return seen;
    }

    ZonedDateTime getFed() {
        return fed;
    }

    ZoneOffset getOffset() {
        return offset;
    }

    Duration getNap() {
        return nap;
    }

    byte[] getPhoto() {
        return photo;
    }

    String getAlias() {
        return alias;
    }

    List<String> getTricks() {
        return tricks;
    }

    int[] getScores() {
        return scores;
    }

    int getOwnerId() {
        return ownerId;
    }

    Owner getOwner() {
        return owner;
    }

    @Override
    int getLegs() {
        return legs + 2;
    }

    int getMonths() {
        return age * 12;
    }

    boolean livesIn(String city) {
        return owner.getCity().equals(city);
    }

    enum Species {
        DOG,
        CAT {
            @Override
            boolean purrs() {
                return true;
            }
        },
        BIRD,
        ANT;

        boolean purrs() {
            return false;
        }
    }
}
