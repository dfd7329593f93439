// A push service on loopback, and the browsers behind it. It checks and decrypts with code that is not the server's.
import { createECDH, createPublicKey, randomBytes, verify } from "node:crypto";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import ece from "http_ece";

const browsers = new Map();

function claimsOf(authorization) {
  const [, token, key] = authorization.match(/^vapid t=(.+), k=(.+)$/);
  const point = Buffer.from(key, "base64url");
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString("base64url"));
  const publicKey = createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
  const [header, claims, signature] = token.split(".");
  const signed = Buffer.from(`${header}.${claims}`);
  const isSigned = verify(
    "sha256",
    signed,
    { key: publicKey, dsaEncoding: "ieee-p1363" },
    Buffer.from(signature, "base64url"),
  );
  return { isSigned, key, token, ...JSON.parse(Buffer.from(claims, "base64url")) };
}

function subscribe(origin) {
  const path = `/push/${browsers.size}`;
  const browser = { keys: createECDH("prime256v1"), auth: randomBytes(16), answers: [], pushes: [] };
  browsers.set(path, browser);
  const keys = { p256dh: browser.keys.generateKeys("base64url"), auth: browser.auth.toString("base64url") };
  return { endpoint: origin + path, expirationTime: null, keys };
}

async function take(browser, request, response) {
  const body = await buffer(request);
  const plain = ece.decrypt(body, { version: "aes128gcm", privateKey: browser.keys, authSecret: browser.auth });
  const answer = browser.answers.shift() ?? { status: 201 };
  const { headers } = request;
  browser.pushes.push({ ...JSON.parse(plain), headers, vapid: claimsOf(headers.authorization), size: body.length });
  if (answer.status !== 0) {
    response.writeHead(answer.status, answer.headers).end();
  }
}

const server = createServer(async (request, response) => {
  const browser = browsers.get(request.url);
  if (!browser) {
    response.end(JSON.stringify(subscribe(`http://${request.headers.host}`)));
  } else if (request.method === "GET") {
    response.end(JSON.stringify(browser.pushes));
  } else if (request.method === "PUT") {
    browser.answers.push(JSON.parse(await buffer(request)));
    response.end();
  } else {
    await take(browser, request, response);
  }
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
