ALTER TABLE "request_decisions" ADD COLUMN "says" text;--> statement-breakpoint
ALTER TABLE "request_decisions" ADD COLUMN "cause" text DEFAULT 'decision' NOT NULL;