package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.models.Blog.Post;
import dev.rize.models.Blog.Topic;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManyToManyTest extends OnBlog {
    @Test
    void editsOfTheOwningSideReachTheLoadedOtherSide() {
        assertTopics(context, 1, "b", "a");
        post(1).topics.remove(topic("b"));
        post(1).topics.add(topic("c"));
        saveAndCheck(blog -> {
            assertTopics(blog, 1, "a", "c");
            assertTopics(blog, 2, "b");
        });
    }

    @Test
    void editsOfTheOtherSideReachTheLoadedOwningSide() {
        assertTopics(context, 1, "b", "a");
        topic("b").posts.remove(post(1));
        topic("c").posts.add(post(1));
        saveAndCheck(blog -> assertTopics(blog, 1, "a", "c"));
    }

    @Test
    void linkMadeOnBothSidesOrTwiceIsOneLink() {
        post(2).topics.addAll(List.of(topic("c"), topic("b"), topic("c")));
        topic("c").posts.add(post(2));
        saveAndCheck(blog -> assertTopics(blog, 2, "b", "c"));
    }

    @Test
    void changeOfLinksRaisesOnlyTheOwnersVersionFromEitherSide() {
        topic("c").posts.add(post(1));
        saveAndCheck(blog ->
                assertThat(blog.posts.toList()).extracting(post -> post.version).containsExactly(2, 1));
        post(1).topics.clear();
        saveAndCheck(blog -> assertThat(get(blog.posts, 1).version).isEqualTo(3));
    }

    @Test
    void classLinksToItself() {
        topic("a").broader.addAll(List.of(topic("b"), topic("a")));
        topic("a").narrower.add(topic("c"));
        saveAndCheck(blog -> {
            assertThat(get(blog.topics, "a").broader)
                    .extracting(each -> each.name)
                    .containsExactly("b", "a");
            assertThat(get(blog.topics, "a").narrower)
                    .extracting(each -> each.name)
                    .containsExactlyInAnyOrder("a", "c");
            assertThat(get(blog.topics, "c").broader).containsExactly(get(blog.topics, "a"));
        });
        context.topics.remove(topic("a"));
        saveAndCheck(blog -> assertThat(get(blog.topics, "c").broader).isEmpty());
    }

    @Test
    void addingAndCountingLoadNoMember() {
        Post post = post(1);
        post.topics.add(topic("c"));
        post.topics.add(topic("a"));
        assertThat(post.topics.size()).isEqualTo(3);
        assertThat(topic("a").posts.add(post)).isFalse();
        context.saveChanges();
        assertThat(post.topics.size()).isEqualTo(3);
        assertThat(context.entries()).hasSize(3);
        check(blog -> assertTopics(blog, 1, "b", "a", "c"));
    }

    @Test
    void deletingEitherEndDropsOnlyItsLinks() {
        assertTopics(context, 1, "b", "a");
        context.topics.remove(topic("a"));
        context.posts.remove(post(2));
        saveAndCheck(blog -> {
            assertTopics(blog, 1, "b");
            assertThat(get(blog.topics, "b").postIds()).containsExactly(1);
        });
    }

    @Test
    void bulkDeleteShowsInLoadedCollectionsAndKeepsTheirEdits() {
        assertTopics(context, 1, "b", "a");
        post(1).topics.add(topic("c"));
        context.topics.where(Blog_Topic_.name.eq("b")).deleteAll();
        assertThat(post(1).topicNames()).containsExactly("a", "c");
        saveAndCheck(blog -> assertTopics(blog, 1, "a", "c"));
    }

    @Test
    void rowThatIsRemovedAndAddedAgainKeepsItsLinks() {
        assertTopics(context, 1, "b", "a");
        context.topics.remove(topic("b"));
        context.topics.add(new Topic("b"));
        saveAndCheck(blog -> {
            assertTopics(blog, 1, "b", "a");
            assertThat(get(blog.posts, 1).topics.get(0)).isSameAs(get(blog.topics, "b"));
        });
    }

    @Test
    void detachedEditsAreSavedByUpdate() {
        Post detached = post(1);
        detached.topics.remove(1);
        detached.topics.add(0, topic("c"));
        context.close();
        context = fresh();
        context.posts.update(detached);
        saveAndCheck(blog -> assertTopics(blog, 1, "c", "b"));
    }

    @Test
    void detachedEditsAreCopiedOntoATrackedTwinWithTheirOrder() {
        Post detached = post(1);
        Collections.reverse(detached.topics);
        detached.topics.add(0, topic("c"));
        context = fresh();
        assertTopics(context, 1, "b", "a");
        context.posts.update(detached);
        saveAndCheck(blog -> assertTopics(blog, 1, "c", "a", "b"));
    }

    @Test
    void rolledBackEditsAreSavedByARetry() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            context = new Blog(group);
            Post loaded = post(1);
            Post unloaded = post(2);
            loaded.topics.remove(0);
            loaded.topics.add(new Topic("d"));
            unloaded.topics.add(topic("c"));
            context.saveChanges();
            assertThat(unloaded.topicNames()).containsExactly("b", "c");
            group.rollback();
            assertTopics(fresh(), 1, "b", "a");
            context.posts.update(loaded);
            context.posts.update(unloaded);
            context.saveChanges();
            group.commit();
        }
        context = fresh();
        check(blog -> {
            assertTopics(blog, 1, "a", "d");
            assertTopics(blog, 2, "b", "c");
        });
    }

    @Test
    void groupsThatLinkDifferentPairsBothCommit() {
        try (TransactionGroup first = linking("a", "b");
                TransactionGroup second = linking("a", "c")) {
            first.commit();
            second.commit();
        }
        check(blog -> assertThat(get(blog.topics, "a").broader)
                .extracting(each -> each.name)
                .containsExactly("b", "c"));
    }

    @Test
    void groupCannotCommitALinkToARowDeletedMeanwhile() {
        try (TransactionGroup group = linking("a", "c")) {
            context.topics.remove(topic("c"));
            context.saveChanges();
            assertThatThrownBy(group::commit).isInstanceOf(ConstraintException.class);
        }
        check(blog -> assertThat(get(blog.topics, "a").broader).isEmpty());
    }

    @Test
    void secondEditorOfAVersionedOwnersLinksConflicts() {
        Blog other = fresh();
        get(other.posts, 2).topics.add(get(other.topics, "a"));
        post(2).topics.add(topic("c"));
        context.saveChanges();
        assertThatThrownBy(other::saveChanges).isInstanceOf(ConflictException.class);
        check(blog -> assertTopics(blog, 2, "b", "c"));
    }

    @Test
    void queriesPassThroughLinksInBothDirections() {
        check(blog -> {
            Post first = get(blog.posts, 1);
            assertThat(blog.posts
                            .where(Blog_Post_.topics.any(Blog_Topic_.name.eq("a")))
                            .toList())
                    .containsExactly(first);
            assertThat(blog.posts
                            .where(Blog_Post_.topics.contains(get(blog.topics, "b")))
                            .count())
                    .isEqualTo(2);
            assertThat(blog.posts
                            .where(Blog_Post_.topics.all(Blog_Topic_.name.eq("b")))
                            .toList())
                    .containsExactly(get(blog.posts, 2));
            assertThat(blog.topics.where(Blog_Topic_.posts.isEmpty()).toList()).containsExactly(get(blog.topics, "c"));
            assertThat(blog.topics
                            .where(Blog_Topic_.posts.any(Blog_Post_.id.eq(1)))
                            .count())
                    .isEqualTo(2);
            assertThat(blog.posts
                            .where(p -> p.topics.stream().anyMatch(t -> t.name.equals("a")))
                            .toList())
                    .containsExactly(first);
        });
    }

    @Test
    void includeLoadsThroughLinksAndBack() {
        Post post = context.posts
                .include(Blog_Post_.topics.then(Blog_Topic_.posts))
                .first()
                .orElseThrow();
        context.close();
        assertThat(post.topics.get(0).postIds()).containsExactly(1, 2);
        assertThatThrownBy(post::photoIds).hasMessageContaining("include");
    }

    private TransactionGroup linking(String narrow, String broad) {
        TransactionGroup group = db.createTransactionGroup();
        var blog = new Blog(group);
        get(blog.topics, narrow).broader.add(get(blog.topics, broad));
        blog.saveChanges();
        return group;
    }
}
