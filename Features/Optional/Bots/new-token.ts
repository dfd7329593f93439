// The page that shows a new token is the answer to a POST. This keeps a reload from making another.
if (document.getElementById("token")) {
  history.replaceState(null, "", location.href);
}
