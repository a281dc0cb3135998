import { steps, toProperty } from "./targets/shorthand.js";

const format = (attributes) =>
  `<FormatVersion ${attributes}>${toProperty("OutputVersion", "V")}</FormatVersion>`;
const sha256 = "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb";
const base64 = "ypeBEsobvcr6wjGzmiPcTaeG7/gUfE5yuYB3ha/uSLs=";

export default [
  ...[
    `Version="1.0.0.*" Revision="5"`,
    `Version="1.*.*" Revision="-7" FormatType="Version"`,
    `Version="1.2.3.*" FormatType="path"`,
    `Version="1.2.3.4" Revision="5" FormatType="Path"`,
    `Revision="5"`,
    `Version="1.0" FormatType="other"`,
    `Version="1.*" Revision="1.5"`,
  ].map(format),
  ...[
    `File="a.txt" Hash="${sha256}"`,
    `File="a.txt" Hash="${sha256.toUpperCase()}" Algorithm="sha256"`,
    `File="a.txt" Hash="${base64}" HashEncoding="base64"`,
    `File="a.txt" Hash="${base64.toUpperCase()}" HashEncoding="base64"`,
    `File="a.txt" Hash="${sha256}" Algorithm="SHA512"`,
    `File="a.txt" Hash="00" Algorithm="MD5"`,
    `File="none.txt" Hash="00"`,
  ].map((attributes) => `<VerifyFileHash ${attributes}/>`),
].map((step) => ({
  name: step.replace(/^<|\/?>.*/g, ""),
  project: steps(step),
  files: { "a.txt": "a" },
  args: ["-t:Main"],
  properties: ["V"],
}));
