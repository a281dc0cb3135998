import thisbuild from "thisbuild/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [thisbuild({ path: "server/Server.csproj", cultures: "lazy", types: "web/thisbuild-env.d.ts" })],
  server: { proxy: { "/api": "http://127.0.0.1:5000" } },
  preview: { proxy: {} },
});
