package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.models.Blog.Photo;
import dev.rize.models.Blog.Post;
import dev.rize.models.Blog.Remark;
import dev.rize.models.Blog.Topic;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Posts 1 (topics b and a, photos 1 and 2, remarks 1 and 2) and 2 (topic b), and topic c, which has no post. */
abstract class OnBlog extends OnModel<Blog> {
    @Override
    final Blog contextOn(DataStore store) {
        return new Blog(store);
    }

    @BeforeEach
    final void fill() {
        var first = new Post();
        var second = new Post();
        var shared = new Topic("b");
        first.topics.addAll(List.of(shared, new Topic("a")));
        first.photos.addAll(List.of(new Photo(), new Photo()));
        first.remarks.addAll(List.of(new Remark(1, "dull"), new Remark(5, "Fine")));
        second.topics.add(shared);
        context.posts.addAll(List.of(first, second));
        context.topics.add(new Topic("c"));
        saveAndForget();
    }

    final Post post(int id) {
        return get(context.posts, id);
    }

    final Topic topic(String name) {
        return get(context.topics, name);
    }

    /** The topics of a post, with which the other side has to agree. */
    static void assertTopics(Blog blog, int post, String... names) {
        assertThat(get(blog.posts, post).topicNames()).containsExactly(names);
        for (Topic topic : blog.topics.toList()) {
            assertThat(topic.postIds().contains(post))
                    .as("%s has post %d", topic.name, post)
                    .isEqualTo(List.of(names).contains(topic.name));
        }
    }
}
