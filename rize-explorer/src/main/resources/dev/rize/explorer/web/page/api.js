// Requests to the server. Paths are relative, and so carry the token of the page's own address.

/** A query string. A list repeats its name, and what is empty is left out. */
export function query(parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) => [value].flat().map((each) => [name, each]));
  return new URLSearchParams(pairs.filter(([, value]) => value !== undefined && value !== '')).toString();
}

/** Gives the answer, or throws an error whose message can be shown. */
export async function ask(what, parameters = {}) {
  const response = await fetch(`api/${what}?${query(parameters)}`).catch(() => {
    throw new Error('The explorer does not answer. If it was stopped, start it again and open its new address.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Makes a function that asks, and passes on only the outcome of its latest call. */
export function latest(what, onAnswer, onError) {
  let current;
  return (parameters) => {
    const mine = ask(what, parameters);
    current = mine;
    mine.then(
      (answer) => current === mine && onAnswer(answer, parameters),
      (error) => current === mine && onError(error),
    );
  };
}
