package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.models.Blog.Photo;
import dev.rize.models.Blog.Remark;
import dev.rize.models.Blog.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CollectionOrderTest extends OnBlog {
    @Test
    void listKeepsItsOrderThroughInsertRemoveAndReorder() {
        post(1).topics.add(1, topic("c"));
        saveAndCheck(blog -> assertTopics(blog, 1, "b", "c", "a"));
        post(1).topics.remove(0);
        post(1).topics.add(new Topic("0"));
        saveAndCheck(blog -> assertTopics(blog, 1, "c", "a", "0"));
        Collections.swap(post(1).topics, 0, 2);
        saveAndCheck(blog -> assertTopics(blog, 1, "0", "a", "c"));
        post(1).topics = new ArrayList<>(List.of(topic("b"), topic("c"), topic("a")));
        saveAndCheck(blog -> assertTopics(blog, 1, "b", "c", "a"));
    }

    @Test
    void reorderCountsAsAWrite() {
        topic("a").broader.addAll(List.of(topic("b"), topic("c")));
        context.saveChanges();
        Collections.reverse(topic("a").broader);
        assertThat(context.saveChanges()).isEqualTo(2);
    }

    @Test
    void reorderDoesNotBringBackALinkThatTheOtherSideRemoved() {
        Collections.reverse(post(1).topics);
        topic("b").posts.remove(post(1));
        saveAndCheck(blog -> assertTopics(blog, 1, "a"));
    }

    @Test
    void reorderDoesNotBringBackALinkThatSomeoneElseRemoved() {
        topic("a").broader.addAll(List.of(topic("b"), topic("c")));
        saveAndForget();
        Collections.reverse(topic("a").broader);
        Blog other = fresh();
        get(other.topics, "a").broader.remove(0);
        other.saveChanges();
        saveAndForget();
        assertThat(topic("a").broader).containsExactly(topic("c"));
    }

    @Test
    void membersLoadInTheDeclaredOrder() {
        post(1).remarks.addAll(List.of(new Remark(5, "great"), new Remark(5, "able"), new Remark(5, null)));
        topic("a").banners.addAll(List.of(new Photo(), new Photo()));
        saveAndCheck(blog -> {
            assertThat(get(blog.posts, 1).remarks)
                    .extracting(remark -> remark.text)
                    .containsExactly(null, "able", "Fine", "great", "dull");
            assertThat(get(blog.topics, "a").banners)
                    .extracting(photo -> photo.id)
                    .containsExactly(4, 3);
        });
    }

    @Test
    void reorderOfASortedCollectionWritesNothing() {
        Collections.reverse(post(1).remarks);
        assertThat(context.saveChanges()).isZero();
    }
}
