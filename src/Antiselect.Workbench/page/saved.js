// Keeps the work in the browser across a reload: the study at once in localStorage, and uploads, which may be large, in IndexedDB.

const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open('antiselect');
  opening.onupgradeneeded = () => opening.result.createObjectStore('work');
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

async function inStore(mode, act) {
  const request = act((await database).transaction('work', mode).objectStore('work'));
  return new Promise((resolve, reject) => {
    request.transaction.oncomplete = () => resolve(request.result);
    request.transaction.onabort = () => reject(request.error);
  });
}

export const saveStudy = study => localStorage.setItem('study', JSON.stringify(study));
export const saveFiles = files => inStore('readwrite', store => store.put(files, 'files'));

export async function restore() {
  try {
    return { study: JSON.parse(localStorage.getItem('study')), files: await inStore('readonly', store => store.get('files')) ?? {} };
  } catch {
    return { study: null, files: {} };
  }
}
