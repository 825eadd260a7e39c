'use strict';
// Gets the gallery: from the page itself, or from KNIME, which embeds the page and answers its messages.

const PATIENCE_MILLISECONDS = 30_000;

function askHost(method, ...params) {
  const requestId = `wavelets-${method}`;
  return new Promise((resolve, reject) => {
    window.addEventListener('message', ({source, data}) => {
      if (source === window.parent && data?.type === 'UIExtensionResponse' && data.requestId === requestId) {
        resolve(data.payload);
      }
    });
    window.parent.postMessage({type: 'UIExtensionRequest', requestId, payload: {method, params}}, '*');
    setTimeout(() => reject(new Error('KNIME did not answer.')), PATIENCE_MILLISECONDS);
  });
}

function parsed(value) {
  return typeof value === 'string' ? JSON.parse(value) : value;
}

async function loadGallery() {
  const own = document.getElementById('data').textContent;
  if (own) {
    return JSON.parse(own);
  }
  const {initialData, extensionType, projectId, workflowId, nodeId} = await askHost('getConfig');
  const answer = parsed(initialData || await askHost('callNodeDataService', {
    serviceType: 'initial_data', dataServiceRequest: '', extensionType, projectId, workflowId, nodeId}));
  if (answer.result === undefined) {
    throw new Error((answer.userError ?? answer.internalError)?.message ?? 'KNIME sent no data.');
  }
  return parsed(answer.result);
}
