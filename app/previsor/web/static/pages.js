// Follows a task, and stops a form from being sent twice. Every page works without it.
"use strict";

async function follow(panel) {
  for (;;) {
    try {
      const answer = await fetch(panel.dataset.follows, { redirect: "manual" });
      if (answer.status !== 200) return location.reload();
      const bar = await answer.text();
      if (bar !== panel.shown) panel.innerHTML = panel.shown = bar;
    } catch {
      // The network may come back; the task goes on without us.
    }
    await new Promise((resume) => setTimeout(resume, 700));
  }
}

document.querySelectorAll("[data-follows]").forEach(follow);

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.method !== "post") return;
  if (form.ariaBusy) return event.preventDefault();
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), 5000); // a download leaves the page in place
});
