// Sends a form's files in pieces, so that the server writes each byte once and keeps none in memory.
"use strict";

const ATTEMPTS = 4;

async function sent(address, options) {
  for (let attempt = 1; ; attempt++) {
    let answer;
    try {
      answer = await fetch(address, { ...options, redirect: "manual" });
    } catch {
      // The connection broke. The same piece may be sent again.
    }
    if (answer?.ok) return answer;
    if (answer?.status === 422) throw new Error((await answer.json()).error);
    if (attempt === ATTEMPTS || answer?.status < 500) throw new Error();
    await new Promise((resume) => setTimeout(resume, 1000 * attempt));
  }
}

async function upload(files, address, token, bar) {
  const headers = { "X-CSRF-Token": token };
  const { id, piece } = await (await sent(address, { method: "POST", headers })).json();
  bar.max = files.reduce((bytes, file) => bytes + file.size, 0) || 1;
  bar.value = 0;
  for (const file of files) {
    for (let offset = 0; offset === 0 || offset < file.size; offset += piece) {
      const body = file.slice(offset, offset + piece);
      const query = new URLSearchParams({ name: file.name, size: file.size, offset });
      await sent(`${address}/${id}?${query}`, { method: "PUT", headers, body });
      bar.value += body.size;
    }
  }
  return id;
}

for (const box of document.querySelectorAll("[data-uploads]")) {
  const input = box.querySelector("input");
  const [status, alert] = [box.querySelector("[role=status]"), box.querySelector("[role=alert]")];
  const form = input.form;
  const stay = (event) => event.preventDefault();

  form.addEventListener("submit", async (event) => {
    if (!input.files.length) return;
    event.preventDefault();
    if (!status.hidden) return;
    [status.hidden, alert.hidden] = [false, true];
    addEventListener("beforeunload", stay);
    try {
      const bar = status.querySelector("progress");
      const id = await upload([...input.files], box.dataset.uploads, form.csrf_token.value, bar);
      const field = Object.assign(document.createElement("input"), { type: "hidden", name: "upload", value: id });
      form.append(field);
      input.disabled = true;
      removeEventListener("beforeunload", stay);
      form.submit();
      field.remove(); // the form has been read, and Back must find it usable
      input.disabled = false;
    } catch (error) {
      removeEventListener("beforeunload", stay);
      alert.textContent = error.message || box.dataset.failed;
      alert.hidden = false;
    }
    status.hidden = true;
  });
}
