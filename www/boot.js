// Runs before the page's own code, and says so if that cannot start, or stops.

/** @param {string} message */
function showFailure(message) {
  const notice = document.createElement("div");
  notice.className = "notice error fatal";
  notice.setAttribute("role", "alert");
  const reload = Object.assign(document.createElement("button"), { textContent: "Reload the page" });
  reload.addEventListener("click", () => location.reload());
  notice.append(Object.assign(document.createElement("p"), { textContent: message }), reload);
  document.getElementById("loading")?.remove();
  document.querySelector(".fatal")?.remove();
  document.body.prepend(notice);
}

function showFailureToStart() {
  if (document.getElementById("loading")) {
    showFailure(
      "The page could not start. Part of it did not load, or this browser is too old: " +
        "it needs Chrome 111, Firefox 121 or Safari 16.4, or later.",
    );
  }
}

addEventListener("unhandledrejection", showFailureToStart);
addEventListener("error", (event) => !(event.target instanceof HTMLLinkElement) && showFailureToStart(), true);
addEventListener("perkins-failed", () =>
  showFailure("The page has met a fault of its own, and has stopped. Its address still holds what you were looking at."),
);
