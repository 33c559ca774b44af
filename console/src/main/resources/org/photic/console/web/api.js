// The console's JSON API. Addresses are relative, so that the page also works below a proxy's path.

class ApiError extends Error {
  /** The status is 0 if there was no answer. */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const address = (path, query = {}) => `api/${path}?${new URLSearchParams(query)}`;

export const get = (path, query) => request(address(path, query));

export const post = (path, body) =>
  request(address(path), {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

async function request(url, options) {
  let response, text;
  try {
    response = await fetch(url, options);
    text = await response.text();
  } catch {
    throw new ApiError(0, "Photic does not answer.");
  }
  const body = response.headers.get("Content-Type")?.includes("json") && text ? JSON.parse(text) : null;
  if (!response.ok)
    throw new ApiError(response.status, body?.error ?? `Photic answered with status ${response.status}.`);
  return body;
}
