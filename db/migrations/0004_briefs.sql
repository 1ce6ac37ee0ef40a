ALTER TABLE "runs" ADD COLUMN "brief" jsonb;--> statement-breakpoint
ALTER TABLE "runs" ADD COLUMN "origin" text;--> statement-breakpoint
UPDATE "runs" SET "origin" = CASE WHEN "kind" = 'alternatives' THEN 'alternative' WHEN "purpose" LIKE 'what-if%' THEN 'what-if' ELSE 'solve' END WHERE "keep";
