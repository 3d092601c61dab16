package dev.rize.spring.library;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.data.domain.AfterDomainEventPublication;
import org.springframework.data.domain.DomainEvents;

@Entity
public class Book {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @Version
    private Long version;

    private String title;
    private Integer pages;
    private Boolean lent;
    private LocalDate published;

    @ElementCollection
    private Set<String> tags = new HashSet<>();

    @ManyToOne(fetch = FetchType.LAZY)
    private Author author;

    @Transient
    private String remark = "";

    @Transient
    private final List<Object> events = new ArrayList<>();

    public record Lent(String title) {}

    public Book() {}

    public Book(String title, Integer pages, Integer year, String... tags) {
        this.title = title;
        this.pages = pages;
        this.lent = false;
        this.published = year == null ? null : LocalDate.of(year, 1, 1);
        this.tags.addAll(List.of(tags));
    }

    public Book lend() {
        lent = true;
        events.add(new Lent(title));
        return this;
    }

    @DomainEvents
    List<Object> events() {
        return List.copyOf(events);
    }

    @AfterDomainEventPublication
    void forgetEvents() {
        events.clear();
    }

    public Long getId() {
        return id;
    }

    public Long getVersion() {
        return version;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public Integer getPages() {
        return pages;
    }

    public void setPages(Integer pages) {
        this.pages = pages;
    }

    public Boolean getLent() {
        return lent;
    }

    public LocalDate getPublished() {
        return published;
    }

    public Set<String> getTags() {
        return tags;
    }

    public Author getAuthor() {
        return author;
    }

    public void setAuthor(Author author) {
        this.author = author;
    }

    public String getRemark() {
        return remark;
    }
}
