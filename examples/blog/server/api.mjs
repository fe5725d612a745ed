// A mock of the blog's API, which keeps its rows in memory.
const USERS = ['Kitchen', 'Garden', 'Workshop'].map((name) => ({ id: name.toLowerCase(), name }));
const TOPICS = ['Bread', 'Roses', 'Shelves', 'Soup', 'Apples'];
const POSTS = 45;
const HOUR = 3_600_000;

/** Returns a function from a request to its `[status, body]`. */
export function createApi() {
  let [lastId, time] = [0, Date.UTC(2024, 0, 1)];
  const nextDate = () => new Date((time += HOUR)).toISOString();
  const posts = new Map();

  function save(post) {
    if (!post.title?.trim()) return [400, 'A post needs a title.'];
    // An edited post is dated afresh, so it moves to the top.
    posts.set(post.id, { ...post, date: nextDate() });
    return [200, posts.get(post.id)];
  }

  while (lastId < POSTS) {
    const [topic, user] = [TOPICS[lastId % TOPICS.length], USERS[lastId % USERS.length]];
    save({ id: ++lastId, title: `${topic} ${lastId}`, userId: user.id });
  }

  return (method, path, { title, userId }) => {
    if (method === 'GET' && path === 'users') return [200, USERS];
    if (method === 'GET' && path === 'posts') return [200, [...posts.values()]];
    if (method === 'POST' && path === 'posts') return save({ id: ++lastId, title, userId });
    const post = posts.get(Number(/^posts\/(\d+)$/.exec(path)?.[1]));
    if (post && method === 'PATCH') return save({ ...post, title });
    if (post && method === 'DELETE') {
      posts.delete(post.id);
      return [200, post.id];
    }
    return [404, 'There is no such post.'];
  };
}
