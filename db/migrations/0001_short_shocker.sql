CREATE TABLE "feed_links" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"program_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"scope" text NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "feed_links_tokenHash_unique" UNIQUE("token_hash"),
	CONSTRAINT "feed_links_programId_userId_scope_unique" UNIQUE("program_id","user_id","scope")
);
--> statement-breakpoint
CREATE TABLE "notifications" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"program_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"title" text NOT NULL,
	"lines" jsonb NOT NULL,
	"path" text NOT NULL,
	"read_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "swap_settings" (
	"program_id" uuid PRIMARY KEY NOT NULL,
	"let_through" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "swaps" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"program_id" uuid NOT NULL,
	"plan_id" uuid NOT NULL,
	"from_person" uuid NOT NULL,
	"to_person" uuid,
	"offered_to" uuid[] NOT NULL,
	"trade" boolean NOT NULL,
	"give" jsonb NOT NULL,
	"take" jsonb,
	"expires_at" timestamp with time zone NOT NULL,
	"status" text NOT NULL,
	"note" text,
	"answer" text,
	"decided_by" uuid,
	"version" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "program_id" uuid NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "current" boolean NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "cause" text NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "schedule" json NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "name" text NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "from" date NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "to" date NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "exceptions" jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "affected" uuid[] NOT NULL;--> statement-breakpoint
ALTER TABLE "publications" ADD COLUMN "note" text;--> statement-breakpoint
ALTER TABLE "feed_links" ADD CONSTRAINT "feed_links_member" FOREIGN KEY ("program_id","user_id") REFERENCES "public"."members"("program_id","user_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "notifications" ADD CONSTRAINT "notifications_program_id_programs_id_fk" FOREIGN KEY ("program_id") REFERENCES "public"."programs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "notifications" ADD CONSTRAINT "notifications_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swap_settings" ADD CONSTRAINT "swap_settings_program_id_programs_id_fk" FOREIGN KEY ("program_id") REFERENCES "public"."programs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swaps" ADD CONSTRAINT "swaps_program_id_programs_id_fk" FOREIGN KEY ("program_id") REFERENCES "public"."programs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swaps" ADD CONSTRAINT "swaps_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swaps" ADD CONSTRAINT "swaps_from_person_people_id_fk" FOREIGN KEY ("from_person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swaps" ADD CONSTRAINT "swaps_to_person_people_id_fk" FOREIGN KEY ("to_person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swaps" ADD CONSTRAINT "swaps_decided_by_users_id_fk" FOREIGN KEY ("decided_by") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "notifications_program_id_user_id_created_at_index" ON "notifications" USING btree ("program_id","user_id","created_at");--> statement-breakpoint
CREATE INDEX "swaps_program_id_expires_at_index" ON "swaps" USING btree ("program_id","expires_at");--> statement-breakpoint
CREATE INDEX "swaps_plan_id_status_index" ON "swaps" USING btree ("plan_id","status");--> statement-breakpoint
ALTER TABLE "publications" ADD CONSTRAINT "publications_program_id_programs_id_fk" FOREIGN KEY ("program_id") REFERENCES "public"."programs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "one_current_version" ON "publications" USING btree ("plan_id") WHERE "publications"."current";--> statement-breakpoint
CREATE INDEX "current_versions" ON "publications" USING btree ("program_id","to") WHERE "publications"."current";