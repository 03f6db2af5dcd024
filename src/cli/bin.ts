#!/usr/bin/env node
import { main } from "./node/Main.js"

main()
