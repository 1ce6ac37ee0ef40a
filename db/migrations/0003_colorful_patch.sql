CREATE TABLE "audit_digests" (
	"draft_id" uuid PRIMARY KEY NOT NULL,
	"basis" text NOT NULL,
	"headline" json NOT NULL,
	"figures" json NOT NULL,
	"surplus" json NOT NULL,
	"items" json NOT NULL,
	"duty_hours" json NOT NULL,
	"exceptions" json NOT NULL
);
--> statement-breakpoint
ALTER TABLE "audit_digests" ADD CONSTRAINT "audit_digests_draft_id_drafts_id_fk" FOREIGN KEY ("draft_id") REFERENCES "public"."drafts"("id") ON DELETE cascade ON UPDATE no action;