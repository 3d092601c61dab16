package dev.rize.querying;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Lambdas that follow references and collections, and compare entities. */
@SuppressWarnings({"ReferenceEquality"}) // some lambdas are wrong on purpose
final class NavigationRows extends LambdaRows {
    private final Owner third;

    NavigationRows(Zoo zoo) {
        Owner ann = zoo.owners.find(1).orElseThrow();
        Owner bob = zoo.owners.find(2).orElseThrow();
        Pet first = zoo.pets.find(1).orElseThrow();
        third = zoo.owners.find(3).orElseThrow();
        third.getBoss();
        indexed(p -> p.getOwner() == null);
        indexed(p -> p.getOwner() != null);
        indexed(p -> p.getOwnerId() == 0);
        indexed(p -> p.getOwnerId() < 2);
        indexed(p -> p.getOwner() == ann);
        scanned(p -> p.getOwner() != ann);
        indexed(p -> ann.equals(p.getOwner()));
        indexed(p -> Objects.equals(p.getOwner(), bob));
        indexed(p -> p.getOwner() == third);
        indexed(p -> p.getOwner() == third.getBoss());
        indexed(p -> List.of(ann, bob).contains(p.getOwner()));
        Optional<Owner> maybe = zoo.owners.find(4);
        Owner[] several = {zoo.owners.find(5).orElseThrow(), zoo.owners.find(6).orElseThrow()};
        indexed(p -> p.getOwner() == maybe.orElseThrow());
        indexed(p -> Arrays.asList(several).contains(p.getOwner()));
        unread(p -> p.getOwner() == several[1]);
        var stranger = new Owner();
        stranger.id = 1;
        indexed(p -> p.getOwner() == stranger);
        allOrNone();
        unread(p -> p == first);
        unread(p -> !p.equals(first));
        indexed(p -> p.getOwnerId() == bob.getId());

        indexed(p -> p.getOwner().getCity().equals("Oslo"));
        indexed(p -> p.getOwner().city.startsWith("B"));
        scanned(p -> !"Oslo".equals(p.getOwner().getCity()));
        indexed(p -> p.getOwner().getCity() == null);
        scanned(p -> p.getOwner() == null || p.getOwner().getFloor() > 2);
        indexed(p -> p.getOwner().getBoss() == ann);
        scanned(p -> p.getOwner().getBoss() == null);
        indexed(p -> p.getOwner().getBoss().getCity().equals("Bergen"));
        scanned(p -> p.getOwner().getFloor() < p.getAge());
        unread(p -> p.getOwner().getBoss() == p.getOwner().getBoss().getBoss() || p.isTame());
        unread(p -> p.livesIn("Oslo"));
        indexed(p -> {
            Owner owner = p.getOwner();
            return owner != null && "Oslo".equals(owner.getCity());
        });
        String city = Optional.<String>empty().orElse(null);
        scanned(p -> {
            String own = p.getOwner().getCity();
            return city == null || city.equals(own);
        });
        indexed(p -> {
            Objects.requireNonNull(p.getOwner());
            return p.isTame();
        });

        indexed(p -> p.getOwner().getPets().stream().anyMatch(q -> q.getId() < 4));
        scanned(p -> p.getOwner().getPets().stream().noneMatch(q -> q.getId() < 4));
        scanned(p -> p.getOwner().getPets().stream().allMatch(q -> q.getId() > 3));
        indexed(p -> !p.getOwner().getPets().stream().allMatch(q -> q.getId() > 3));
        scanned(p -> p.getOwner().getBoss().getPets().stream()
                .anyMatch(q -> q.getTricks().contains("sit")));
        unread(p -> p.getOwner().getPets().stream().anyMatch(q -> q.getId() == p.getId() + 1));
        partly(p -> p.getOwner().getPets().stream().anyMatch(q -> q.getId() < 4 && q != p));
        indexed(p -> p.getOwner().getPets().contains(first));
        scanned(p -> !p.getOwner().getPets().contains(first));
        scanned(p -> !p.getOwner().getPets().isEmpty());
        unread(p -> p.getOwner().getPets().size() > 10);
        unread(p -> ann.getPets().contains(p));
    }
}
