CREATE TABLE "month_links" (
	"plan_id" uuid PRIMARY KEY NOT NULL,
	"previous_id" uuid NOT NULL
);
--> statement-breakpoint
ALTER TABLE "month_links" ADD CONSTRAINT "month_links_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "month_links" ADD CONSTRAINT "month_links_previous_id_plans_id_fk" FOREIGN KEY ("previous_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;