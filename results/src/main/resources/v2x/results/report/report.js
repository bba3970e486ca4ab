"use strict";
for (const figure of document.querySelectorAll("figure")) {
  const button = figure.querySelector("button");
  button?.addEventListener("click", () => {
    const plot = figure.querySelector("svg");
    if (plot) {
      const link = document.createElement("a");
      const text = new XMLSerializer().serializeToString(plot);
      link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
      link.download = button.dataset.name ?? "figure.svg";
      link.click();
    }
  });
}

// The folder may have been moved since the page was written. A copy of the page alone usually has another name.
if (location.protocol === "file:" && location.host === "" && location.pathname.endsWith("/report.html")) {
  for (const command of document.querySelectorAll("pre")) {
    const { word, file } = command.dataset;
    if (word && file) {
      const path = decodeURIComponent(new URL(file, location.href).pathname).replace(/^\/(?=[A-Za-z]:)/, "");
      const apostrophe = /^[A-Za-z]:/.test(path) ? "''" : "'\\''"; // PowerShell's, or a POSIX shell's
      const quoted = /^[\w%+./:=@-]+$/.test(path) ? path : `'${path.replaceAll("'", apostrophe)}'`;
      command.textContent = (command.textContent ?? "").replace(`v2x run ${word}`, () => `v2x run ${quoted}`);
    }
  }
}
